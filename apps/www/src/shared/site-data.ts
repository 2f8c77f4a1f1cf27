import { withBase } from 'vitepress'

const requests = new Map<string, Promise<unknown>>()

/** Fetches a file from data/ once. A request that failed is made again the next time. */
export function fetchData<Data>(name: string): Promise<Data> {
  const request =
    requests.get(name) ??
    fetch(withBase(`/data/${name}.json`)).then((response) => {
      if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`)
      return response.json()
    })
  requests.set(name, request)
  request.catch(() => requests.delete(name))
  return request as Promise<Data>
}
