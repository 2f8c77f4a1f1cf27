export * from './layer-dismissal'
export * from './layer-focus'
export * from './layer-order'
export * from './layer-presence'
