import { defineMessages } from '../message.js';

export const bundleMessages = defineMessages({});
