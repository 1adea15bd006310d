import { join } from 'node:path';
import ts from 'typescript';
import type { Published } from './workspace.js';

/** Their types are written from FHIR's definitions, and have thousands of members. */
const GENERATED = /\/(?:generated|dist)\//;

/** A line for each export of each entry, for each member of a class or a type, and for each number of arguments. */
export function listExports(root: string, packages: readonly Published[]): string[] {
  const entries = packages.flatMap(({ name, folder, exports }) =>
    Object.entries(exports).map(([subpath, target]) => ({
      entry: name + subpath.slice(1),
      file: typeof target === 'object' && target.types ? join(root, folder, target.types) : undefined,
    })),
  );
  const program = ts.createProgram(
    entries.flatMap(({ file }) => file ?? []),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();

  function callsOf(name: string, signatures: readonly ts.Signature[]): string[] {
    return signatures.flatMap((signature) => {
      const parameters = signature.declaration?.parameters.filter(ts.isParameter) ?? [];
      const fewest = parameters.filter((parameter) => !checker.isOptionalParameter(parameter)).length;
      return Array.from({ length: parameters.length - fewest + 1 }, (_, more) => `${name}(${fewest + more})`);
    });
  }

  function membersOf(name: string, type: ts.Type): string[] {
    const isOurs = ({ declarations = [] }: ts.Symbol): boolean =>
      declarations.every(
        (one) =>
          !one.getSourceFile().fileName.includes('/node_modules/') &&
          !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Private),
      );
    return (type.isUnion() ? type.types : [type]).flatMap((one) => {
      if (one.isStringLiteral()) return `${name} '${one.value}'`;
      return (
        one.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !checker.isArrayLikeType(one)
          ? one.getProperties()
          : []
      )
        .filter(isOurs)
        .flatMap((member) => {
          const own = `${name}.${member.name}`;
          return [own, ...callsOf(own, checker.getTypeOfSymbol(member).getCallSignatures())];
        });
    });
  }

  function linesOf(exported: ts.Symbol): string[] {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const value = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
    const own = [...(value ? [name] : []), ...(symbol.flags & ts.SymbolFlags.Type ? [`type ${name}`] : [])];
    if (GENERATED.test(symbol.declarations?.[0]?.getSourceFile().fileName ?? '')) return own;
    return [
      ...own,
      ...callsOf(name, value?.getCallSignatures() ?? []),
      ...callsOf(`new ${name}`, value?.getConstructSignatures() ?? []),
      ...(symbol.flags & ts.SymbolFlags.Type ? membersOf(`type ${name}`, checker.getDeclaredTypeOfSymbol(symbol)) : []),
    ];
  }

  return entries.flatMap(({ entry, file }) => {
    if (!file) return entry;
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run "pnpm build" first.`);
    return checker
      .getExportsOfModule(module)
      .flatMap(linesOf)
      .map((line) => `${entry} ${line}`);
  });
}
