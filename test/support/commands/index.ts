// Functions that run in Node when a browser test calls `commands.<name>()`.
export * from './classic-scrollbars.ts'
export * from './emulate-media.ts'
export * from './raw-input.ts'
export * from './released-demos.ts'
export * from './server-render.ts'
export * from './upload-server.ts'
