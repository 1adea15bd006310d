import { defineMessages } from '../message.js';

export const definitionMessages = defineMessages({});
