import { declarePackages, filesOf, inWorkspace, succeed, typedApp } from './workspace.ts'

const installedFiles = (files) =>
  Object.entries(files)
    .filter(([path]) => path.endsWith('.lock'))
    .flatMap(([, record]) => JSON.parse(record).files)

/** An app with every item of the checkout. The items' own files are left out: their records hold them. */
export function probeCatalogue(checkout) {
  return inWorkspace(checkout, async (root, vibe) => {
    const app = root.sub('app').write(typedApp)
    const run = async (line) => JSON.parse(await succeed(vibe(app, `${line} --json`)))
    declarePackages(app, await run('init --no-install'))
    const names = (await run('list')).items
      .filter(({ type }) => !type.endsWith('theme'))
      .map(({ name }) => name)
    declarePackages(app, await run(`add ${names.join(' ')} --no-install`))

    const files = filesOf(app)
    for (const { path, content } of installedFiles(files))
      if (files[path] === content) delete files[path]
    return files
  })
}

/** Every file of a captured app. */
export function catalogueFiles(captured) {
  const installed = installedFiles(captured).map(({ path, content }) => [path, content])
  return { ...Object.fromEntries(installed), ...captured }
}
