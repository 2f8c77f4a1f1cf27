import type { HTMLAttributes } from 'vue'

export type DashboardView = 'overview' | 'orders' | 'customers' | 'products'
export type DashboardOrderStatus = 'Paid' | 'Shipped' | 'Refunded'

export interface DashboardUser {
  name: string
  email: string
  avatar?: string
}

export interface DashboardDay {
  /** Such as `2026-03-31`. */
  date: string
  /** What each sales channel took. */
  revenue: Record<string, number>
  orders: number
  visitors: number
}

export interface DashboardOrder {
  id: string
  /** Such as `2026-03-31`. */
  date: string
  customer: string
  email: string
  status: DashboardOrderStatus
  total: number
}

export interface DashboardProduct {
  name: string
  category: string
  price: number
  sold: number
  stock: number
}

export interface VibeDashboardProps {
  /** The shop's name. */
  brand?: string
  /** Who is signed in. */
  user?: DashboardUser
  /** A row for each day, oldest first. 180 days let the longest period be compared. */
  days?: DashboardDay[] | null
  /** The orders, newest first, for `v-model:orders`. */
  orders?: DashboardOrder[] | null
  /** The catalogue. */
  products?: DashboardProduct[] | null
  /** The ISO 4217 code of every amount. */
  currency?: string
  /** The view on show, for `v-model:view`. */
  view?: DashboardView
  /** The view at first when `view` is not bound. */
  defaultView?: DashboardView
  /** The `@status-change` handler. The order changes once its promise resolves. */
  onStatusChange?: (order: DashboardOrder, status: DashboardOrderStatus) => unknown
  /** Merged over the page's own classes; yours win. */
  class?: HTMLAttributes['class']
}
