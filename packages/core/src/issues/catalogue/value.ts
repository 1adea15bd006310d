import { defineMessages } from '../message.js';

export const valueMessages = defineMessages({});
