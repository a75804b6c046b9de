# What all sheets of this supplier share.
format: 1
supplier:
  name: Stadtwerke Mühlenau GmbH
  address: Am Wehr 4, 12345 Mühlenau
  phone: 01234 880-0
  email: service@stadtwerke-muehlenau.example
  website: www.stadtwerke-muehlenau.example
style: style.yaml
