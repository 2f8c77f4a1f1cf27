const accents = /[\u0300-\u036f]/g

/** Text without case or accents, for searching: "jose" then finds "José". */
export function foldText(text: string): string {
  return text.normalize('NFD').replace(accents, '').toLowerCase()
}
