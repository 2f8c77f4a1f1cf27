import ts from 'typescript'
import { fault } from './contract-exceptions'
import { callsIn, createTypeReader, importsIn, nodesIn } from './contract-source'

/** Each word that the contract does not use, with the one that it does. */
const inPlaceOf = (words) =>
  new Map(
    Object.entries(words).flatMap(([right, all]) => all.split(' ').map((each) => [each, right])),
  )

const tones = inPlaceOf({
  accent: 'primary brand blue',
  neutral: 'gray grey',
  success: 'positive ok green',
  warning: 'warn caution yellow',
  danger: 'destructive error fail negative critical red',
  info: 'information notice',
})
const fields = inPlaceOf({
  value: 'id key',
  label: 'title text name caption',
  description: 'subtitle detail',
  disabled: 'isDisabled',
  href: 'url link path',
  items: 'children links options entries',
})
const sides = inPlaceOf({
  leading: 'left start prefix before prepend icon',
  trailing: 'right end suffix after append',
})
const sizes = ['xs', 'sm', 'md', 'lg', 'xl']
const controlProps = ['name', 'required', 'readonly', 'disabled', 'invalid']

/** Each mechanism's home, and how to see that a file does the job itself. */
const mechanisms = {
  'context': (files) => importsIn(files, /^vue$/).filter((name) => /^(provide|inject)$/.test(name)),
  'warn': (files) => [
    ...importsIn(files, /^vue$/).filter((name) => name === 'warn'),
    ...(callsIn(files, 'console.warn').length > 0 ? ['console.warn'] : []),
  ],
  'use-resize': (files) =>
    nodesIn(files, ts.isIdentifier)
      .map(({ text }) => text)
      .filter((name) => /^(use)?ResizeObserver$/.test(name)),
  // The composed forms only tidy what was typed. It takes a decomposed one to drop accents.
  'fold-text': (files) =>
    nodesIn(files, ts.isCallExpression)
      .map((call) => /normalize\('NFK?D'\)$/.exec(call.getText())?.[0])
      .filter(Boolean),
}

const propsOf = ({ components }) =>
  components.flatMap((component) =>
    component.props.map((prop) => ({ ...prop, component, at: `${component.name}.${prop.name}` })),
  )

const fileOf = (item, { name }) => item.files.filter(({ path }) => path.endsWith(`${name}.vue`))

const checkedIn = (files) =>
  callsIn(files, 'checkValues').flatMap(
    (call) => call.arguments[1].properties?.map(({ name }) => name?.getText()) ?? [],
  )

/** The rules that source and API tables can show, each from an item to its faults. */
export function createRules(catalogue) {
  const readType = createTypeReader(catalogue)
  const byName = new Map(catalogue.map((item) => [item.name, item]))
  const scriptsOf = ({ files }) => files.filter(({ path }) => path.endsWith('.ts'))

  const listsOf = (item) =>
    propsOf(item)
      .map((prop) => {
        const parameters = nodesIn(item.files, ts.isInterfaceDeclaration)
          .filter(({ name }) => name.text === `${prop.component.name}Props`)
          .flatMap(({ typeParameters = [] }) => [...typeParameters])
        return { ...prop, ...readType(prop.type, parameters) }
      })
      .filter(({ isList }) => isList)

  /** A component's file, and the scripts whose functions it calls, however indirectly. */
  function reachOf(item, component) {
    const reached = new Set(fileOf(item, component))
    const owners = new Set([item])
    for (const owner of owners) owner.needs.forEach((name) => owners.add(byName.get(name)))
    const scripts = [...owners].flatMap(scriptsOf)

    for (const file of reached) {
      const called = nodesIn([file], ts.isCallExpression).map((call) => call.expression.getText())
      const isCalled = (node) => ts.isFunctionDeclaration(node) && called.includes(node.name?.text)
      scripts.filter(({ nodes }) => nodes.some(isCalled)).forEach((each) => reached.add(each))
    }
    return [...reached]
  }

  /** Whether the template hands the prop, alone or with others, to a component that checks it. */
  function handsOn(item, { component, name }) {
    return fileOf(item, component)
      .flatMap(({ elements }) => elements)
      .some(({ tag, props }) => {
        const owner = catalogue.find(({ files }) => fileOf({ files }, { name: tag }).length > 0)
        if (!owner || tag === component.name) return false
        return props.some(({ name: directive, arg, exp }) => {
          const given = arg?.content?.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
          const isThisProp = arg ? (exp?.content ?? given) === name : exp?.content !== '$attrs'
          const inner = { component: { name: tag }, name: given ?? name }
          return directive === 'bind' && isThisProp && isChecked(owner, inner)
        })
      })
  }

  const isChecked = (item, prop) =>
    checkedIn(reachOf(item, prop.component)).includes(prop.name) || handsOn(item, prop)

  return {
    tones: (item) =>
      propsOf(item)
        .filter(({ name }) => /variant$/i.test(name))
        .flatMap(({ at, values = [] }) =>
          values
            .map((value) => value.split('-')[0])
            .filter((tone) => tones.has(tone))
            .map((tone) => fault(`${at} has the tone ${tone}, not ${tones.get(tone)}`, tone)),
        ),

    sizes: (item) =>
      propsOf(item)
        .filter(({ name, values }) => name === 'size' && values)
        .flatMap(({ at, values, default: start = "'md'" }) => [
          ...values
            .filter((size) => !sizes.includes(size))
            .map((size) => fault(`${at} has the size ${size}`, size)),
          ...(start === "'md'" ? [] : [fault(`${at} starts as ${start}`, start.slice(1, -1))]),
        ]),

    // A block is a page, whose several lists are named for what they hold.
    lists: (item) =>
      listsOf(item)
        .filter(({ name, fields }) => fields.length > 0 && !/^(items|options)$/.test(name))
        .filter(({ name }) => !item.isBlock && !/^(modelValue|defaultValue)$/.test(name))
        .map(({ at, name }) => fault(`${at} is a list, so it is items or options`, name)),

    nulls: (item) =>
      listsOf(item)
        // An empty control has a value of its own kind.
        .filter(({ name, takesNull }) => !takesNull && !/^(modelValue|defaultValue)$/.test(name))
        .map(({ at }) => fault(`${at} does not take null`)),

    entries: (item) =>
      listsOf(item)
        .filter(({ name }) => !item.isBlock && /^(items|options)$/.test(name))
        .flatMap((list) =>
          list.fields
            .filter((name) => fields.has(name))
            .map((name) =>
              fault(`${list.at} has the field ${name}, not ${fields.get(name)}`, name),
            ),
        ),

    slots: (item) =>
      item.components.flatMap((component) =>
        component.slots
          .filter(({ name }) => sides.has(name))
          .map(({ name }) =>
            fault(`${component.name} has the slot ${name}, not ${sides.get(name)}`, name),
          ),
      ),

    icons: (item) => [
      ...nodesIn(item.files, ts.isPropertySignature)
        .filter(({ name }) => /^icon$|Icon$/.test(name.getText()))
        .filter(
          ({ type }) =>
            !ts.isFunctionTypeNode(type) && !/\bIconSource\b|\['icon'\]/.test(type.getText()),
        )
        .map((field) => fault(`\`${field.getText()}\` is not an IconSource`)),
      ...importsIn(item.isBlock ? [] : item.files, /\/icon$/)
        .filter((name) => name === 'VibeIcon')
        .map(() => fault('VibeIcon carries every named icon: use resolveIcon')),
    ],

    controls: (item) =>
      item.components
        .filter((component) => component.props.some(({ name }) => name === 'modelValue'))
        .flatMap((component) => {
          const names = component.props.map(({ name }) => name)
          const isBuiltOn = callsIn(reachOf(item, component), 'useFormControl').length > 0
          if (!isBuiltOn && !names.includes('name')) return []
          return controlProps
            .filter((name) => !names.includes(name))
            .map((name) => fault(`${component.name} is a control with no ${name}`))
        }),

    mechanisms: (item) =>
      Object.entries(mechanisms)
        .filter(([home]) => home !== item.name)
        .flatMap(([home, find]) =>
          find(item.files).map((job) => fault(`${job} belongs in ${home}`)),
        ),

    selectors: (item) =>
      nodesIn(item.files, (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
        .filter(({ text, parent }) => {
          const isLookUp = /(classList\.contains|ByClassName)$/.test(parent.expression?.getText())
          // Inside Tailwind's brackets a selector is a style, not a behaviour.
          const selector = /(?<![\w-])\.vibe-/.test(text.replace(/\S*\[[^\s[]*&\S*/g, ''))
          return selector || (isLookUp && text.startsWith('vibe-'))
        })
        .map(({ text }) => fault(`A script finds "${text}" by class`)),

    enums: (item) =>
      propsOf(item)
        .filter((prop) => prop.values && !isChecked(item, prop))
        .map(({ at }) => fault(`${at} is not given to checkValues`)),
  }
}
