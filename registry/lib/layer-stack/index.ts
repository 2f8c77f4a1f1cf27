export * from './layer-dismissal'
export * from './layer-order'
export * from './layer-presence'
