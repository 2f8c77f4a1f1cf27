export const LayerSides = ['top', 'right', 'bottom', 'left'] as const
export const LayerAligns = ['start', 'center', 'end'] as const
