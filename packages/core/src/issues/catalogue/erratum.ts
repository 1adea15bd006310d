import { defineMessages } from '../message.js';

export const erratumMessages = defineMessages({});
