// Each colour is written as its whole `bg-` utility, so that Tailwind finds it here.
const pages = ['bg-background', 'bg-card', 'bg-popover']
const surfaces = [...pages, 'bg-muted', 'bg-secondary', 'bg-accent', 'bg-accent-subtle']

const pairs = (fronts, backs, atLeast = 4.5) =>
  fronts.flatMap((front) => backs.map((back) => ({ front, back, atLeast })))

const role = (solid, onSolid, subtle, ink) => [
  ...pairs([onSolid], [solid]),
  ...pairs([ink], [subtle, ...pages, 'bg-muted', 'bg-accent-subtle']),
  ...pairs(['bg-foreground'], [subtle]),
]

/** Every colour that items put on another, with the WCAG ratio that it must reach. */
export const colorPairs = [
  ...pairs(['bg-foreground', 'bg-muted-foreground'], surfaces),
  ...pairs(['bg-card-foreground'], ['bg-card']),
  ...pairs(['bg-popover-foreground'], ['bg-popover', 'bg-accent-subtle']),
  ...pairs(['bg-accent-foreground'], ['bg-accent', 'bg-accent-subtle']),
  ...pairs(
    ['bg-secondary-foreground'],
    ['bg-secondary', 'bg-secondary-hover', 'bg-secondary-active'],
  ),
  ...pairs(['bg-primary-hover-foreground'], ['bg-primary-hover']),
  ...pairs(['bg-primary-active-foreground'], ['bg-primary-active']),
  ...role(
    'bg-primary',
    'bg-primary-foreground',
    'bg-primary-subtle',
    'bg-primary-subtle-foreground',
  ),
  ...role(
    'bg-destructive',
    'bg-destructive-foreground',
    'bg-destructive-subtle',
    'bg-destructive-subtle-foreground',
  ),
  ...role(
    'bg-success',
    'bg-success-foreground',
    'bg-success-subtle',
    'bg-success-subtle-foreground',
  ),
  ...role(
    'bg-warning',
    'bg-warning-foreground',
    'bg-warning-subtle',
    'bg-warning-subtle-foreground',
  ),
  ...role('bg-info', 'bg-info-foreground', 'bg-info-subtle', 'bg-info-subtle-foreground'),
  ...pairs(['bg-input', 'bg-ring', 'bg-primary', 'bg-destructive'], pages, 3),
  ...pairs(['bg-chart-1', 'bg-chart-2', 'bg-chart-3', 'bg-chart-4', 'bg-chart-5'], pages, 3),
]
