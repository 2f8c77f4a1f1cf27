import { execFileSync } from 'node:child_process'
import { createServer, request as forward } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { connect } from 'node:net'
import { onTestFinished } from 'vitest'
import { folder } from './support'

/** A self-signed certificate. With `days` at 0 it has expired already. */
export function certificate({ name = 'IP:127.0.0.1', days = 2 } = {}) {
  const made = folder({ extensions: `subjectAltName=${name}\n` })
  const openssl = (line) =>
    execFileSync('openssl', line.split(' '), { cwd: made.path, stdio: 'pipe' })
  openssl('ecparam -name prime256v1 -genkey -noout -out key')
  openssl('req -new -key key -subj /CN=test -out request')
  openssl(`x509 -req -in request -signkey key -days ${days} -extfile extensions -out cert`)
  return {
    key: made.read('key'),
    cert: made.read('cert'),
    trust: { NODE_EXTRA_CA_CERTS: made.at('cert') },
  }
}

/** A loopback server, with TLS if it is given a certificate. */
export async function listening(respond, tls?) {
  const server = tls ? createSecureServer(tls, respond) : createServer(respond)
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const stop = () =>
    new Promise((resolve) => {
      server.close(resolve)
      for (const socket of sockets) socket.destroy()
    })
  onTestFinished(stop)

  const host = `127.0.0.1:${server.address().port}`
  return { server, sockets, stop, host, origin: `${tls ? 'https' : 'http'}://${host}` }
}

/** A proxy that leads to one loopback server. `refuse` may give a status to answer with. */
export async function proxyTo(target, { tls, refuse = () => undefined } = {}) {
  const port = Number(new URL(target.origin).port)
  const requests = []
  const refusal = ({ method, url, headers }) => {
    requests.push({ line: `${method} ${url}`, headers })
    return refuse(headers, requests.length)
  }

  const proxy = await listening((request, response) => {
    const status = refusal(request)
    if (status) return response.writeHead(status).end()
    forward({ host: '127.0.0.1', port, path: new URL(request.url).pathname }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).end()
  }, tls)
  proxy.server.on('connect', (request, socket) => {
    const status = refusal(request)
    if (status === 'silence') return
    if (status) return socket.end(`HTTP/1.1 ${status} No\r\n\r\n`)
    const onward = connect(port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket
        .on('error', () => {})
        .pipe(onward)
        .pipe(socket)
    }).on('error', () => socket.destroy())
  })
  return { ...proxy, requests }
}

/** An environment with these proxy variables and none of the machine's. */
export function proxyVariables(variables) {
  const names = ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY'].flatMap((name) => [
    name,
    name.toLowerCase(),
  ])
  return { ...Object.fromEntries(names.map((name) => [name, undefined])), ...variables }
}
