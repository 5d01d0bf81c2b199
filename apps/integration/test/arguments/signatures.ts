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

const signaturesOf = (member) => checker.getTypeOfSymbol(member).getCallSignatures();

/** Each call gets an object of its own from `make`, so that none sees what another left. */
function methodsOf(symbol, make) {
  const type = checker.getDeclaredTypeOfSymbol(
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  );
  const members = type.getProperties().filter(({ name }) => /^\w+$/.test(name));
  return members.flatMap((member) =>
    callable(
      `${symbol.name}#${member.name}`,
      signaturesOf(member).filter(({ parameters }) => parameters.length > 0),
      async (...args) => {
        const instance = await make();
        try {
          await instance[member.name](...args);
        } finally {
          instance.dispose?.();
        }
      },
    ),
  );
}

function functionsOf(symbol, value) {
  const type = checker.getTypeOfSymbol(symbol);
  return [
    ...callable(symbol.name, type.getCallSignatures(), value),
    ...callable(`new ${symbol.name}`, type.getConstructSignatures(), (...args) => new value(...args)),
    ...type
      .getProperties()
      .flatMap((member) =>
        callable(`${symbol.name}.${member.name}`, signaturesOf(member), (...args) =>
          value[member.name](...args),
        ),
      ),
  ];
}

/**
 * Every function, constructor and method that an entry exports, with the parameters of each overload.
 * `unswept` names the classes that have methods with arguments, but no object among `instances`.
 */
export async function publicFunctions(instances) {
  const [functions, unswept] = [[], []];
  for (const { entry, file } of entries) {
    const exported = await import(/* @vite-ignore */ entry);
    const makers = instances[entry] ?? {};
    const add = (found) => functions.push(...found.map((each) => ({ entry, ...each })));
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      const [value, make] = [exported[symbol.name], makers[symbol.name]];
      if (make) add(methodsOf(symbol, make));
      if (typeof value !== 'function' || value.prototype instanceof Error) continue;
      add(functionsOf(symbol, value));
      const isExtended = Object.keys(makers).some((name) =>
        Object.prototype.isPrototypeOf.call(value, exported[name]),
      );
      if (!make && !isExtended && methodsOf(symbol).length > 0) unswept.push(symbol.name);
    }
  }
  return { functions, unswept };
}
