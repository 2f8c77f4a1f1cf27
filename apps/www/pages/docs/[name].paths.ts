import { guides } from '../../generate/guides.ts'
import { routesFor } from '../../generate/routes.ts'

export default routesFor(guides)
