import { defineMessages } from '../message.js';

export const narrativeMessages = defineMessages({});
