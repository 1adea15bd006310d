import { defineMessages } from '../message.js';

export const extensionMessages = defineMessages({});
