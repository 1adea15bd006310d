packages:
  - packages/*
  - packages/realms/*
  - tooling/*

# Links every workspace package into the root node_modules. The command line finds the realms there, and core's tests
# find a FHIR base, which core cannot depend on because the base is built with core.
publicHoistPattern:
  - '@fhir-realms/*'

# hl7.fhir.r4.core is not on npm, and the HL7 packages depend on each other in a cycle.
overrides:
  'hl7.terminology.r4>hl7.fhir.r4.core': '-'
  'hl7.terminology.r4>hl7.fhir.uv.extensions.r4': '-'
  'hl7.fhir.uv.extensions.r4>hl7.fhir.r4.core': '-'
  'hl7.fhir.uv.extensions.r4>hl7.terminology.r4': '-'
  'hl7.fhir.uv.extensions.r3>hl7.fhir.r3.core': '-'
  'hl7.fhir.uv.extensions.r3>hl7.terminology.r3': '-'
  'hl7.terminology.r5>hl7.fhir.uv.extensions.r5': '-'
  'hl7.fhir.uv.extensions.r5>hl7.terminology.r5': '-'

ignoredBuiltDependencies:
  - esbuild
