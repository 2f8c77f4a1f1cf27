import type { DashboardDay, DashboardOrder, DashboardProduct, DashboardUser } from './types'

// Worked out from a fixed day with no chance in it, so that server and browser agree.
const daysAgo = (count: number): string =>
  new Date(Date.UTC(2026, 2, 31 - count)).toISOString().slice(0, 10)

export const sampleUser: DashboardUser = { name: 'Amara Okafor', email: 'amara@example.com' }

export const sampleDays: DashboardDay[] = Array.from({ length: 180 }, (_, day) => {
  const trend = 1500 * 1.006 ** day
  const takings =
    trend *
    (1 +
      0.07 * Math.sin(day / 1.3 + 2) +
      0.04 * Math.sin(day * 1.9) +
      0.16 * Math.sin(day / 4.8 + 1.6))
  return {
    date: daysAgo(179 - day),
    revenue: {
      Web: Math.round(takings * 0.52),
      App: Math.round(takings * 0.2 + day),
      Retail: Math.round(takings * 0.11 + 180),
      Trade: Math.round(takings * 0.09),
    },
    orders: Math.round(takings / (92 - day / 11 + 3 * Math.sin(day / 1.7))),
    visitors: Math.round(trend * (0.42 + 0.03 * Math.cos(day / 2.6))),
  }
})

export const sampleProducts: DashboardProduct[] = [
  { name: 'Canvas weekender', category: 'Bags', price: 148, sold: 412, stock: 86 },
  { name: 'Merino crew neck', category: 'Clothing', price: 96, sold: 358, stock: 140 },
  { name: 'Steel flask', category: 'Outdoors', price: 34, sold: 291, stock: 9 },
  { name: 'Trail daypack', category: 'Bags', price: 89, sold: 224, stock: 52 },
  { name: 'Wool blanket', category: 'Home', price: 120, sold: 167, stock: 0 },
  { name: 'Enamel mug', category: 'Home', price: 18, sold: 133, stock: 310 },
  { name: 'Rain shell', category: 'Clothing', price: 175, sold: 98, stock: 6 },
  { name: 'Camp lantern', category: 'Outdoors', price: 58, sold: 74, stock: 44 },
]

const customers = [
  'Priya Nair',
  'Jonas Weber',
  'Mei Tanaka',
  'Lucas Silva',
  'Sofia Rossi',
  'Omar Haddad',
  'Ingrid Berg',
  'Kwame Mensah',
  'Elena Petrova',
  'Noah Clarke',
  'Yuna Park',
]

export const sampleOrders: DashboardOrder[] = Array.from({ length: 48 }, (_, index) => {
  const customer = customers[index % customers.length] ?? ''
  return {
    id: `#${3248 - index}`,
    date: daysAgo(Math.floor(index / 3)),
    customer,
    email: `${customer.toLowerCase().replace(' ', '.')}@example.com`,
    status: index % 13 === 4 ? 'Refunded' : [0, 1, 3, 6].includes(index) ? 'Paid' : 'Shipped',
    total: 34 + ((index * 7919 + 420) % 560) / 2,
  }
})
