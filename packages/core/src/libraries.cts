// Large libraries, loaded on first use. Validation is synchronous, so `import()` will not do; `require` inside a
// function is lazy in Node, and bundlers still see the dependency.

export function loadFhirpath(): typeof import('fhirpath') {
  return require('fhirpath');
}
