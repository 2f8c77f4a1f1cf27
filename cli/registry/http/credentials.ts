import { unescape } from 'node:querystring'
import type { Request } from '../http.ts'
import type { Proxy } from './proxy.ts'

/** The header value for the login in a URL. `unescape` lets a password hold a bare `%`. */
export function basicLogin({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`
}

/** Whatever a request carries that its label does not show, in each form that a server may echo. */
function secretsOf({ url, label, headers }: Request, proxy: Proxy | undefined): string[] {
  const target = new URL(url)
  const logins = [target, ...(proxy ? [proxy.url] : [])]
  const shown = new Set(label.split(/[/?&=]/))
  const inUrl = [...target.pathname.split('/'), ...target.searchParams.values()]
  const inHeaders = [...Object.values(headers), ...logins.flatMap((each) => basicLogin(each) ?? [])]

  return [
    ...inUrl.filter((part) => !shown.has(part)),
    ...logins.flatMap(({ username, password }) => [username, password]),
    // A token is echoed without its scheme or its cookie's name, too.
    ...inHeaders.flatMap((value) => [
      value.trim(),
      ...value.split(/[\s;,="]+/).filter((word) => !/^(basic|bearer|token)$/i.test(word)),
    ]),
  ]
    .flatMap((secret) => [
      secret,
      new URLSearchParams({ '': secret }).toString().slice(1),
      encodeURIComponent(Buffer.from(secret).toString()),
    ])
    .flatMap((form) => [form, unescape(form)])
    .filter(Boolean)
}

/** A server's words, with the request's secrets blanked out. */
export function withoutEchoes(text: string, request: Request, proxy?: Proxy): string {
  const patterns = [...new Set(secretsOf(request, proxy))]
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      // Or a header such as `X-Version: 2` would blank a digit of every number.
      return secret.length < 4 ? `(?<!\\w)${literal}(?!\\w)` : literal
    })
  return patterns.length > 0 ? text.replace(new RegExp(patterns.join('|'), 'gi'), '***') : text
}
