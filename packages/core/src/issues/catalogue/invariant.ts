import { defineMessages } from '../message.js';

export const invariantMessages = defineMessages({});
