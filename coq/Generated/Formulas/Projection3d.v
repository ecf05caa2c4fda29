(* Generated from formulas/projection3d.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition ux_term := Node Minus (Atom (Input 3)) (Atom (Input 0)).
Definition t3_term := Node Times ux_term ux_term.
Definition uy_term := Node Minus (Atom (Input 4)) (Atom (Input 1)).
Definition t4_term := Node Times uy_term uy_term.
Definition t2_term := Node Plus t3_term t4_term.
Definition uz_term := Node Minus (Atom (Input 5)) (Atom (Input 2)).
Definition t5_term := Node Times uz_term uz_term.
Definition t1_term := Node Plus t2_term t5_term.
Definition rxMinusPx_term := Node Minus (Atom (Input 6)) (Atom (Input 0)).
Definition t9_term := Node Times ux_term rxMinusPx_term.
Definition ryMinusPy_term := Node Minus (Atom (Input 7)) (Atom (Input 1)).
Definition t10_term := Node Times uy_term ryMinusPy_term.
Definition t8_term := Node Plus t9_term t10_term.
Definition rzMinusPz_term := Node Minus (Atom (Input 8)) (Atom (Input 2)).
Definition t11_term := Node Times uz_term rzMinusPz_term.
Definition t7_term := Node Plus t8_term t11_term.
Definition t6_term := Node Times ux_term t7_term.
Definition t12_term := Node Times uy_term t7_term.
Definition t13_term := Node Times uz_term t7_term.

Definition divisor := t1_term.
Definition constants := Tuning 300 96.
Definition x_quotient := Quotient (Input 0) t6_term divisor.
Definition y_quotient := Quotient (Input 1) t12_term divisor.
Definition z_quotient := Quotient (Input 2) t13_term divisor.
Definition parts := [(Input 0, t6_term); (Input 1, t12_term); (Input 2, t13_term)].
