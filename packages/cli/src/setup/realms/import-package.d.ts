/** Imports an entry of the package in a folder. `import()` of a bare name would look only beside this program. */
export declare function importPackage<Exports>(folder: string, subpath?: string): Promise<Exports>;
/** The file that a package exports under a subpath. */
export declare function entryOf(folder: string, subpath?: string): string | undefined;
