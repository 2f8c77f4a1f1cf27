import { items } from '../../generate/catalogue.ts'
import { routesFor } from '../../generate/routes.ts'

export default routesFor(items)
