import { existsSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { repo, run } from '../../support/shell.ts'
import { describeExport } from '../shapes/describe.ts'
import { inWorkspace } from './workspace.ts'

/** The `index` of each item that has one, below a registry folder. */
function indexes(registry, file) {
  return readdirSync(registry)
    .flatMap((kind) => readdirSync(join(registry, kind)).map((name) => [kind, name]))
    .map(([kind, name]) => [name, join(registry, kind, name, file)])
    .filter(([, path]) => existsSync(path))
}

const pathsInto = (registry) => ({
  '@/components/vibe/*': ['ui', 'blocks', 'themes'].map((kind) => `${registry}/${kind}/*`),
  '@/composables/*': [`${registry}/composables/*`],
  '@/lib/*': [`${registry}/lib/*`],
})

/**
 * The shape of everything that each item exports. `programs` are files that use the items: they
 * are type-checked in the same run of the compiler, and an error in any of them is thrown.
 */
export function probeTypes(checkout, programs = {}) {
  return inWorkspace(checkout, async (root) => {
    const registry = join(checkout, 'registry')
    const emitted = join(root.at('out'), registry)
    symlinkSync(join(checkout, 'node_modules'), root.at('node_modules'))
    root.write(programs).write({
      'package.json': { type: 'module' },
      'tsconfig.json': {
        extends: join(checkout, 'tsconfig.json'),
        compilerOptions: {
          noEmit: false,
          declaration: true,
          emitDeclarationOnly: true,
          rootDir: '/',
          outDir: 'out',
        },
        include: [...indexes(registry, 'index.ts').map(([, path]) => path), '**/*.vue'],
      },
    })
    await run(process.execPath, [join(repo, 'node_modules/vue-tsc/bin/vue-tsc.js')], {
      cwd: root.path,
    })

    const entries = indexes(emitted, 'index.d.ts')
    const program = ts.createProgram(
      entries.map(([, path]) => path),
      {
        strict: true,
        types: [],
        paths: pathsInto(emitted),
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      },
    )
    const checker = program.getTypeChecker()
    return Object.fromEntries(
      entries.flatMap(([item, path]) =>
        checker
          .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
          .flatMap((symbol) => describeExport(checker, symbol))
          .map(([name, entry]) => [`${item}: ${name}`, entry]),
      ),
    )
  })
}
