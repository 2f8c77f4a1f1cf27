import { InboxIcon, LayoutDashboardIcon, PackageIcon, UsersIcon } from '@/components/vibe/icon'
import type { IconSource } from '@/components/vibe/icon'
import type { DashboardView } from './types'

export const dashboardViews: Record<
  DashboardView,
  { title: string; text: string; icon: IconSource }
> = {
  overview: {
    title: 'Overview',
    text: 'How the shop is doing, against the period before.',
    icon: LayoutDashboardIcon,
  },
  orders: { title: 'Orders', text: 'Find, ship and refund orders.', icon: InboxIcon },
  customers: {
    title: 'Customers',
    text: 'Who has ordered, and what they have spent.',
    icon: UsersIcon,
  },
  products: { title: 'Products', text: 'What sells, and what is running low.', icon: PackageIcon },
}
