import { builtItems } from '../release/probes/items'
import { repo } from '../support/shell'
import { addedSize } from './bundle'

const eight = ['Button', 'Input', 'Select', 'Dialog', 'Checkbox', 'DropdownMenu', 'Tabs', 'Tooltip']

async function sizeRow(label, uses, atMost) {
  const imports = uses.map((use) => `import ${use} from './pages/uses/${use}Page.vue'`).join('\n')
  const value = await addedSize(imports, uses.map((use) => `h(${use})`).join())
  return { label: `${label}, gzipped JavaScript at start`, value, unit: 'kB', atMost }
}

/** The lines in an item and all that it needs, less the two items that `init` has copied. */
function linesRow(name, atMost) {
  const items = new Map(builtItems(repo).map((item) => [`@vibe/${item.name}`, item]))
  const needed = new Set([`@vibe/${name}`])
  for (const each of needed)
    items.get(each).registryDependencies.forEach((need) => needed.add(need))
  for (const each of ['@vibe/cn', '@vibe/tokens']) needed.delete(each)

  const files = [...needed].flatMap((each) => items.get(each).files)
  const value = files.reduce((sum, { content }) => sum + content.trimEnd().split('\n').length, 0)
  const detail = `${files.length} files of ${needed.size} items`
  return { label: `Copied by \`add ${name}\``, value, unit: 'lines', atMost, detail }
}

export default async function () {
  return [
    await sizeRow('`button`', ['Button'], 12),
    await sizeRow('`input`', ['Input'], 12),
    await sizeRow('`select`', ['Select'], 35),
    await sizeRow('`dialog`', ['Dialog'], 22),
    await sizeRow('Those, with `checkbox`, `dropdown-menu`, `tabs` and `tooltip`', eight, 55.9),
    linesRow('input', 600),
    linesRow('select', 2200),
  ]
}
