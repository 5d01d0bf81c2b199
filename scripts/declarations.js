import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/**
 * Every option of ours may be given as `undefined`. A project with `exactOptionalPropertyTypes` knows that only where
 * the declaration spells it out, so this does, in all the declarations of a folder.
 */
export function allowUndefinedOptions(folder) {
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    const path = join(folder, name);
    let text = readFileSync(path, 'utf8');
    const inserts = [];
    const visit = (node) => {
      const { type } = node;
      if (
        ts.isPropertySignature(node) &&
        node.questionToken &&
        !/\bundefined$/.test(text.slice(type.pos, type.end))
      ) {
        const bindsLoosely =
          ts.isFunctionTypeNode(type) || ts.isConstructorTypeNode(type) || ts.isConditionalTypeNode(type);
        if (bindsLoosely) inserts.push([type.pos + 1, '(']);
        inserts.push([type.end, `${bindsLoosely ? ')' : ''} | undefined`]);
      }
      ts.forEachChild(node, visit);
    };
    if (text.includes('?:')) visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
    for (const [at, insert] of inserts.sort(([a], [b]) => b - a))
      text = text.slice(0, at) + insert + text.slice(at);
    if (inserts.length > 0) writeFileSync(path, text);
  }
}
