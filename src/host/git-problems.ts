import type { Problem } from "../values/diagnostic.ts";

export const NO_GIT: Problem = {
  code: "no-git",
  message: { de: "Das Programm git lässt sich nicht starten.", en: "The program git cannot be started." },
  hint: {
    de: "Installieren Sie git, oder lassen Sie --base weg: Dann wird nur mit dem Archiv verglichen.",
    en: "Install git, or leave out --base to compare with the archive alone.",
  },
};

export const notARepository = (folder: string): Problem => ({
  code: "not-a-repository",
  message: { de: `${folder} liegt in keinem git-Repository.`, en: `${folder} is not in a git repository.` },
  hint: {
    de: "Lassen Sie --base weg: Dann wird nur mit dem Archiv verglichen.",
    en: "Leave out --base to compare with the archive alone.",
  },
});

export const unknownRevision = (revision: string): Problem => ({
  code: "unknown-revision",
  message: { de: `git kennt den Stand „${revision}“ nicht.`, en: `git does not know the revision "${revision}".` },
  hint: {
    de: "Nennen Sie einen Branch, ein Tag oder einen Commit, etwa origin/main oder HEAD. Fehlt er noch, holt ihn „git fetch“.",
    en: 'Name a branch, tag or commit, such as origin/main or HEAD. If it is not here yet, run "git fetch".',
  },
});

export const notInShallowClone = (revision: string): Problem => ({
  code: "shallow-clone",
  message: {
    de: `Der Stand „${revision}“ fehlt in diesem Klon, der nur einen Teil der Historie enthält.`,
    en: `The revision "${revision}" is not in this shallow clone.`,
  },
  hint: {
    de: "Holen Sie den Rest mit „git fetch --unshallow“; in GitHub Actions mit „fetch-depth: 0“, in GitLab mit „GIT_DEPTH: 0“.",
    en: 'Get the rest with "git fetch --unshallow"; in GitHub Actions set "fetch-depth: 0", in GitLab "GIT_DEPTH: 0".',
  },
});

export const gitFailed = (said: string): Problem => ({
  code: "git-failed",
  message: { de: `git meldet: ${said}`, en: `git says: ${said}` },
  hint: {
    de: "Prüfen Sie mit „git status“, ob git in diesem Ordner arbeiten kann.",
    en: 'Check with "git status" that git can work in this folder.',
  },
});

export const submoduleMissing = (path: string): Problem => ({
  code: "submodule-missing",
  message: {
    de: `Das Submodul ${path} liegt nicht in diesem Stand vor.`,
    en: `The submodule ${path} is not here at this revision.`,
  },
  hint: {
    de: "Holen Sie es mit seiner Historie: „git submodule update --init“.",
    en: 'Fetch it with its history: "git submodule update --init".',
  },
});
