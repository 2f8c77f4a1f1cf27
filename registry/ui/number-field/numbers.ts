import { NumberParser } from '@internationalized/number'

export interface NumberCodec {
  format: (value: number) => string
  /** `NaN` if the text is not a number. */
  parse: (text: string) => number
}

const groupOfThree = /^\p{Nd}{3}(?!\p{Nd})/u

export function numberCodec(locale: string, given: Intl.NumberFormatOptions = {}): NumberCodec {
  // Intl rounds a plain number to three decimals, which would change what was typed.
  const isPlain = given.style !== 'currency' && given.style !== 'percent'
  const options = isPlain ? { maximumFractionDigits: 15, ...given } : given
  const formatter = new Intl.NumberFormat(locale, options)
  const parser = new NumberParser(locale, options)
  const separator = formatter.formatToParts(1e7).find((part) => part.type === 'group')?.value

  /** In German "1.5" would be read as 15. A slip like that is an error, not a different number. */
  function isMisgrouped(text: string): boolean {
    if (!separator?.trim() || !text.includes(separator)) return false
    return !groupOfThree.test(text.slice(text.lastIndexOf(separator) + 1))
  }

  return {
    format: (value) => formatter.format(value),
    parse(text) {
      const number = isMisgrouped(text) ? Number.NaN : parser.parse(text)
      // Rounded as it will be shown, so that the field shows what it submits.
      return Number.isFinite(number) ? parser.parse(formatter.format(number)) : Number.NaN
    },
  }
}
