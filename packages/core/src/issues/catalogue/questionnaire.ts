import { defineMessages } from '../message.js';

export const questionnaireMessages = defineMessages({});
