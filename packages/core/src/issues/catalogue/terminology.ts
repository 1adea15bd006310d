import { defineMessages } from '../message.js';

export const terminologyMessages = defineMessages({});
