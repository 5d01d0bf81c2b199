import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PACKAGES = fileURLToPath(new URL('../../../../packages', import.meta.url));

/** Every entry for users, with its built declarations. */
const entries = readdirSync(PACKAGES).flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([path, { types }]) => types && path !== './kernel')
    .map(([path, { types }]) => ({ entry: name + path.slice(1), file: join(PACKAGES, folder, types) }));
});
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { strict: true, target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

const constraintOf = (type) => checker.getBaseConstraintOfType(type) ?? type;
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const PRIMITIVES = {
  undefined: [ts.TypeFlags.Undefined, checker.getUndefinedType()],
  null: [ts.TypeFlags.Null, checker.getNullType()],
  number: [ts.TypeFlags.NumberLike, checker.getNumberType()],
  string: [ts.TypeFlags.StringLike, checker.getStringType()],
};

/** What a parameter or a field takes, as far as its type says. */
function describe(symbol, depth = 0) {
  const declared = checker.getTypeOfSymbol(symbol);
  const isRest = Boolean(symbol.valueDeclaration?.dotDotDotToken);
  const type = constraintOf(isRest ? (declared.getNumberIndexType() ?? declared) : declared);
  const members = membersOf(checker.getNonNullableType(type)).map(constraintOf);
  const isAnything = membersOf(type).some(
    ({ flags }) =>
      flags &
      (ts.TypeFlags.Unknown | ts.TypeFlags.Any | ts.TypeFlags.TypeParameter | ts.TypeFlags.Substitution),
  );
  const takes = Object.entries(PRIMITIVES)
    .filter(
      ([, [flags, primitive]]) =>
        isAnything ||
        membersOf(type).some((member) => member.flags & flags) ||
        checker.isTypeAssignableTo(primitive, type),
    )
    .map(([kind]) => kind);
  const isObject = (member) =>
    member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    member.getCallSignatures().length === 0;
  const fields = members.filter(isObject).map((member) => member.getProperties());
  const isOptional = (field) => field.flags & ts.SymbolFlags.Optional;
  if (isAnything || fields.some((list) => list.every(isOptional))) takes.push('object');
  const isOptions = symbol.name === 'options';
  return {
    name: symbol.name,
    type: checker.typeToString(checker.getNonNullableType(type), undefined, ts.TypeFormatFlags.NoTruncation),
    takes,
    isOptions,
    optionNames: isOptions ? fields.flat().map(({ name }) => name) : [],
    required:
      depth === 0
        ? (fields[0] ?? [])
            .filter((field) => !isOptional(field))
            .slice(0, 8)
            .map((field) => describe(field, 1))
        : [],
  };
}

const isPublic = ({ declaration }) =>
  declaration?.getSourceFile().fileName.startsWith(PACKAGES) &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function callable(name, signatures, call) {
  const overloads = signatures
    .filter(isPublic)
    .map(({ parameters }) => parameters.map((symbol) => describe(symbol)));
  return overloads.length > 0 ? [{ name, overloads, call }] : [];
}

/** Every function, constructor and static method that an entry exports, with the parameters of each overload. */
export async function publicFunctions() {
  const found = [];
  for (const { entry, file } of entries) {
    const exported = await import(/* @vite-ignore */ entry);
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      const value = exported[symbol.name];
      if (typeof value !== 'function' || value.prototype instanceof Error) continue;
      const type = checker.getTypeOfSymbol(symbol);
      const functions = [
        ...callable(symbol.name, type.getCallSignatures(), value),
        ...callable(`new ${symbol.name}`, type.getConstructSignatures(), (...args) => new value(...args)),
        ...type
          .getProperties()
          .flatMap((member) =>
            callable(
              `${symbol.name}.${member.name}`,
              checker.getTypeOfSymbol(member).getCallSignatures(),
              (...args) => value[member.name](...args),
            ),
          ),
      ];
      found.push(...functions.map((each) => ({ entry, ...each })));
    }
  }
  return found;
}
