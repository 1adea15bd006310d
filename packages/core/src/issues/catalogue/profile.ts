import { defineMessages } from '../message.js';

export const profileMessages = defineMessages({});
