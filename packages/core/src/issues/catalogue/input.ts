import { defineMessages } from '../message.js';

export const inputMessages = defineMessages({});
