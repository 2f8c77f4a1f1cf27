import { createApp } from 'vue'
import '../support/browser.css'
import { sheetOf } from './sheet'

const query = new URLSearchParams(location.search)

createApp({ render: await sheetOf(query.get('items').split(',')) }).mount('#app')
