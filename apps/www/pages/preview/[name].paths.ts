import { items } from '../../generate/catalogue.ts'
import { routesFor } from '../../generate/routes.ts'

export default routesFor(items.filter((item) => item.kind === 'blocks'))
