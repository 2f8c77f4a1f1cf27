const accents = /[\u0300-\u036f]/g
const voicedKana = /[\u3041-\u30fe][\u3099\u309a]/g

/** What Unicode does not take apart, beside what people type for it. */
const lookalikes = "łl đd ðd øo ħh ıi ŧt ςσ ßss æae œoe þth ‘' ’' ʼ' “\" ”\"".split(' ')
const plain = new Map(lookalikes.map((pair) => [pair[0], pair.slice(1)]))
const special = new RegExp(`[${[...plain.keys()].join('')}]`, 'g')

/** Text without case, accents or width, for searching: "lodz" then finds "Łódź". */
export function foldText(text: string): string {
  const bare = text.normalize('NFKD').replace(accents, '').toLowerCase()
  // A voicing mark makes another letter, so it is joined again and "ヒ" is not the start of "ビ".
  const joined = bare.replace(voicedKana, (kana) => kana.normalize())
  return joined.replace(special, (letter) => plain.get(letter) ?? letter)
}
