const reversed = { in: 'out', out: 'in', either: 'either' }

/** `"sm"` is a string, and `true` a boolean. */
function kindOf(option) {
  if (typeof option !== 'string') return 'object'
  if (/^["`]/.test(option)) return 'string'
  if (/^-?\d/.test(option)) return 'number'
  if (/^(…|object)$/.test(option)) return 'object'
  return /^(true|false)$/.test(option) ? 'boolean' : option
}

const show = (option) =>
  typeof option === 'string'
    ? option
    : (option.name ?? (option.calls[0] ? 'a function' : 'an object'))

/** The faults of whichever candidate has the fewest. */
const fewest = (candidates) => candidates.sort((a, b) => a.length - b.length)[0]

function compareShapes(before, now, flow, path) {
  // An item may stop giving out nothing, and may start to give something where it gave nothing.
  const isDispensable = (option) => flow === 'out' && /^(null|undefined|void|unknown)$/.test(option)
  const lost = before
    .filter((option) => !isDispensable(option) && !now.includes('unknown'))
    .flatMap(
      (option) =>
        fewest(now.flatMap((each) => compareOptions(option, each, flow, path))) ?? [
          `${path} can no longer be ${show(option)}`,
        ],
    )
  if (flow !== 'out' || before.includes('unknown') || before.includes('void')) return lost

  const kinds = before.map(kindOf)
  const surprises = now.filter((option) => !kinds.includes(kindOf(option)))
  return [...lost, ...surprises.map((option) => `${path} may now be ${show(option)}`)]
}

/** A list that holds the faults of `now` as a successor, or no list if it is something else. */
function compareOptions(before, now, flow, path) {
  if (before === '…' || now === '…') return kindOf(before) === kindOf(now) ? [[]] : []
  if (typeof before === 'string' || typeof now === 'string')
    return now === before || now === kindOf(before) ? [[]] : []
  if (before.name !== now.name) return []
  // A type parameter hands the app its own type back, so a wider bound surprises nobody.
  const way = flow === 'out' && now.isParameter ? 'either' : flow
  if (!before.name) return [compareObjects(before, now, way, path)]
  return [
    before.of.flatMap((shape, at) => compareShapes(shape, now.of[at] ?? [], flow, `${path}<>`)),
  ]
}

function compareObjects(before, now, flow, path) {
  const members = Object.entries(before.members).flatMap(([name, shape]) =>
    Object.hasOwn(now.members, name)
      ? compareShapes(shape, now.members[name], flow, `${path}.${name}`)
      : [`${path}.${name} is gone`],
  )
  const required = now.required
    .filter((name) => flow === 'in' && !before.required.includes(name))
    .map((name) => `${path}.${name} is now required`)
  const calls = before.calls.flatMap(
    (call) =>
      fewest(now.calls.map((each) => compareCalls(call, each, flow, path))) ?? [
        `${path} can no longer be called`,
      ],
  )
  return [...members, ...required, ...calls]
}

function compareCalls(before, now, flow, path) {
  return [
    ...before.takes.flatMap((shape, at) =>
      now.takes[at]
        ? compareShapes(shape, now.takes[at], reversed[flow], `${path}(${at})`)
        : [`${path} has lost parameter ${at}`],
    ),
    ...(flow === 'out' && now.needs > before.needs ? [`${path} needs more arguments`] : []),
    ...compareShapes(before.gives, now.gives, flow, `${path}()`),
  ]
}

/** Each way in which a program written against the released exports could stop working. */
export function narrowings(released, today) {
  return Object.entries(released).flatMap(([name, { flow, shape }]) =>
    today[name] ? compareShapes(shape, today[name].shape, flow, name) : [`${name} is gone`],
  )
}
