/**
 * What an interface gives and what it asks, as lines of text.
 * It may come to offer more, and may demand more only of a subject that is new.
 */
export class Contract {
  offers = []
  demands = []

  offer(...lines) {
    this.offers = [...new Set([...this.offers, ...lines])]
  }

  /** `subject` is one of the offers. */
  demand(subject, what) {
    this.demands.push([subject, what])
  }
}

export function breaches(released, today) {
  const offered = new Set(today.offers)
  const demanded = new Set(released.demands.map(String))
  return [
    ...released.offers.filter((line) => !offered.has(line)).map((line) => `Gone: ${line}`),
    ...today.demands
      .filter((demand) => released.offers.includes(demand[0]) && !demanded.has(String(demand)))
      .map(([subject, what]) => `New demand: ${subject} ${what}`),
  ]
}

/** Programs branch on these, so their values count as well as their types. */
const enumerated = /\.(action|status|side|code|type|applied|install|ok|packageManager|error)$/
/** Sentences for people, which come and go. */
const prose = /\.(warnings|notes)$/
/** Objects whose keys are data. */
const maps = /\.(tree|demos|javascript)$/

/** A line for each path in a JSON value, with its type. */
export function jsonLines(value, path) {
  if (Array.isArray(value)) {
    if (prose.test(path) && value.every((each) => typeof each === 'string'))
      return [`${path}: strings`]
    return [`${path}: array`, ...value.flatMap((each) => jsonLines(each, `${path}[]`))]
  }
  if (value && typeof value === 'object') {
    return Object.entries(value).flatMap(([key, each]) =>
      jsonLines(each, `${path}.${maps.test(path) ? '*' : key}`),
    )
  }
  // In an API table, `type` is source text.
  const isExact = value === null || (enumerated.test(path) && !path.includes('.api.'))
  return [`${path}: ${isExact ? JSON.stringify(value) : typeof value}`]
}
