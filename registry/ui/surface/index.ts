export * from './variants'
