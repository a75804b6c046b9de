export const BUILT_IN_TEMPLATES = ["sheet", "notice", "letter"] as const;

export const isBuiltIn = (name: string): boolean => BUILT_IN_TEMPLATES.some((each) => each === name);

/** Among the package's assets. */
export const builtInPath = (name: string): string => `templates/${name}.md.hbs`;
