import type { DashboardDay, DashboardOrder, DashboardProduct } from './types'

/** Boils some days down to one number. */
export type Measure = (days: DashboardDay[]) => number

export interface DashboardCustomer {
  name: string
  email: string
  orders: number
  spent: number
  lastOrder: string
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const ratio = (part: number, whole: number): number => (whole ? part / whole : 0)

export const revenueOf: Measure = (days) => sum(days.flatMap((day) => Object.values(day.revenue)))
export const ordersOf: Measure = (days) => sum(days.map((day) => day.orders))
export const averageOrderOf: Measure = (days) => ratio(revenueOf(days), ordersOf(days))
export const conversionOf: Measure = (days) =>
  ratio(ordersOf(days), sum(days.map((day) => day.visitors)))

export const isLowOnStock = (product: DashboardProduct): boolean => product.stock < 10

/** The latest days and as many before them. Part of a period is no fair comparison, so is left out. */
export function splitPeriods(
  days: DashboardDay[],
  length: number,
): { current: DashboardDay[]; previous: DashboardDay[] } {
  const previous = days.slice(-2 * length, -length)
  return { current: days.slice(-length), previous: previous.length === length ? previous : [] }
}

export function channelsOf(days: DashboardDay[]): { channel: string; revenue: number }[] {
  const channels = new Set(days.flatMap((day) => Object.keys(day.revenue)))
  return [...channels].map((channel) => ({
    channel,
    revenue: sum(days.map((day) => day.revenue[channel] ?? 0)),
  }))
}

/** A row for each address, from orders that come newest first. A refund is not money spent. */
export function customersOf(orders: DashboardOrder[]): DashboardCustomer[] {
  const byEmail = new Map<string, DashboardCustomer>()
  for (const { customer: name, email, date, status, total } of orders) {
    const customer = byEmail.get(email) ?? { name, email, orders: 0, spent: 0, lastOrder: date }
    customer.orders++
    if (status !== 'Refunded') customer.spent += total
    byEmail.set(email, customer)
  }
  return [...byEmail.values()]
}
