import { serveTasks } from '@fhir-realms/core/node';
import { createOperation } from './serve/operation.js';

await serveTasks(createOperation);
