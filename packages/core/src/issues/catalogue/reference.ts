import { defineMessages } from '../message.js';

export const referenceMessages = defineMessages({});
