// Node strips no types under node_modules, so a package is JavaScript with declarations.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ts } from '../edit/source.ts';
import type { Files } from './files.ts';
import { leadingToManual } from './manual.ts';

/** TypeScript rewrites neither these, nor the imports of a declaration or a component. */
const resolved = /(import\.meta\.resolve\(['"]\.[^'"]*)\.tsx?(?=['"])/g;
const imported = /((?:from |import\()['"]\.[^'"]*)\.tsx?(?=['"])/g;

/** In JavaScript, what still looks like an import of a .ts file is a string about the user's code. */
const finished = (path: string, code: string) =>
  Buffer.from(leadingToManual(code.replace(path.endsWith('.js') ? resolved : imported, '$1.js')));

/** What these source files become, by the paths that they would have beside their source. */
export function compile(root: string, sources: string[]): Files {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const isCode = (file: string) => /\.tsx?$/.test(file);
  const program = ts.createProgram(
    sources.filter(isCode).map((file) => join(root, file)),
    {
      ...options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      rewriteRelativeImportExtensions: true,
    },
  );

  const built: Files = new Map();
  const write = (path: string, code: string) =>
    built.set(relative(root, path).replaceAll('\\', '/'), finished(path, code));
  for (const file of sources) {
    if (!isCode(file)) {
      const bytes = readFileSync(join(root, file));
      built.set(file, file.endsWith('.svelte') ? finished(file, bytes.toString()) : bytes);
      continue;
    }
    const [problem] = program.emit(program.getSourceFile(join(root, file)), write).diagnostics;
    if (problem)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);
  }
  return built;
}
