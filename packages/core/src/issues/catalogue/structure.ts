import { defineMessages } from '../message.js';

export const structureMessages = defineMessages({});
