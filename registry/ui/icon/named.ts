// Only ever imported lazily, which gives the named icons a chunk of their own.
export * from './icons'
