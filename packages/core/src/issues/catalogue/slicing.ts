import { defineMessages } from '../message.js';

export const slicingMessages = defineMessages({});
